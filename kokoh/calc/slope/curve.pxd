cimport cython


@cython.final
cdef class Curve:
    cdef double[::1] xs, ys, slopes
    cdef long count, last_index

    cdef long after(self, double x) noexcept
    cdef double at(self, double x) noexcept
    cdef double meets(self, double x, double y, double slope, long direction) noexcept

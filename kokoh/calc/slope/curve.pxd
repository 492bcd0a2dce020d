cimport cython


@cython.final
cdef class Curve:
    cdef double[::1] xs, ys, slopes
    cdef long count, near

    cdef long after(self, double x) noexcept
    cdef double at(self, double x) noexcept
    cdef double meets(self, double x, double y, double slope, long way) noexcept

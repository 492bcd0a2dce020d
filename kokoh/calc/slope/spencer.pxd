cimport cython

from kokoh.calc.slope.slices cimport Slicer

cdef double AMPLE_M_ALPHA, LARGEST_STEP


@cython.final
cdef class Spencer:
    cdef readonly Slicer slicer
    cdef readonly double factor, inclination
    cdef double step, allowed_m, least_m

    cpdef bint solve(self, double factor, double inclination, double tolerance, long most_steps) noexcept
    cdef double lacking(self, double factor, double inclination) noexcept
    cdef void _guess(self) noexcept
    cdef bint _improve(self) noexcept
    cdef bint _is_admissible(self) noexcept

cimport cython

from kokoh.calc.slope.slices cimport Slicer

cdef double AMPLE_M_ALPHA, LARGEST_STEP, INADMISSIBLE


@cython.final
cdef class Spencer:
    cdef readonly Slicer slicer
    cdef readonly double factor, inclination
    cdef double step, allowed_m_alpha, least_m_alpha

    cpdef bint solve(self, double factor, double inclination, double tolerance, long most_steps) noexcept
    cdef double unbalanced_force(self, double factor, double inclination) noexcept
    cdef void _guess(self) noexcept
    cdef bint _take_newton_step(self) noexcept
    cdef bint _is_admissible(self) noexcept

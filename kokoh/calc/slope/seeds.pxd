cimport cython

from kokoh.calc.slope.curve cimport Curve
from kokoh.calc.slope.trials cimport Candidate, Trials

cdef long VERTICES


@cython.final
cdef class Seeds:
    cdef Trials trials
    cdef Curve top, depth, falls
    cdef double[::1] verticals
    cdef double relief, longest
    cdef bint is_shaken

    @cython.locals(on_floor=bint, skims=bint, is_scoop=bint)
    cpdef Candidate draw(self, Curve floor, double variable_loads_from, long chords)
    cdef double _between(self, double low, double high) noexcept
    cdef double _scale(self, double low, double high) noexcept
    cdef double _snapped(self, double x, double within) noexcept

cimport cython

from kokoh.calc.slope.curve cimport Curve
from kokoh.calc.slope.trials cimport Candidate, Trials

cdef long VERTICES
cdef double ON_FLOOR_SHARE, SHALLOW_SHARE, SCOOP_SHARE, V_SHAPE_SHARE, DRAGGED_SHARE, SNAPPED_SHARE


@cython.final
cdef class Seeds:
    cdef Trials trials
    cdef Curve top, depth, pivots
    cdef double[::1] verticals
    cdef double height, longest
    cdef bint is_shaken
    cdef bint is_on_floor, is_shallow, is_scoop
    cdef double level, flattest_wedge
    cdef double exit_x, heel_x, heel_y, middle_y, back_x, back_y, bend_x, bend_y, entry_x

    cpdef Candidate draw(self, Curve floor, double variable_loads_from, long chords)
    cdef void _draw_kind(self, double pivot, Curve floor) noexcept
    cdef void _draw_run_ends(self, double pivot) noexcept
    cdef void _draw_run_levels(self, Curve floor) noexcept
    cdef void _draw_wedges(self) noexcept
    cdef void _write_circle(self, double* genes) noexcept
    cdef void _write_polyline(self, double* genes) noexcept
    cdef double _uniform(self, double low, double high) noexcept
    cdef double _skewed(self, double low, double high) noexcept
    cdef double _snapped(self, double x, double within) noexcept

cimport cython

from kokoh.calc.slope.curve cimport Curve

cdef double SHORTEST_SPAN, SHORTEST_SEGMENT, NO_LIMIT


@cython.final
cdef class Shapes:
    cdef Curve top, valleys, necks, depth, floor, way_along, x_along
    cdef double crack, first, last, longest, steepest_exit, steepest_entry, neck_length
    cdef double x0, y0, x1, y1
    cdef double[:, ::1] rows
    cdef double *xs
    cdef double *ys
    cdef double *hull_x
    cdef double *hull_y
    cdef long count, hull_count

    cdef bint _place_ends(self, double* genes, long last) noexcept
    cdef double _lowest_allowed(self, double x) noexcept
    cdef double _under(self, long valley) noexcept
    cdef bint place_polyline(self, double* genes, long vertices) noexcept
    @cython.locals(moves=double)
    cdef bint _deepen(self, long vertices) noexcept
    cdef void _wrap(self, double x, double y) noexcept
    @cython.locals(is_corner=bint)
    cdef void _rest_on_floor(self) noexcept
    cdef void _append(self, double x, double y) noexcept
    cdef bint place_circle(self, double* genes, long chords) noexcept
    cdef double _offset_through(self, double x, double y) noexcept
    cdef double _offset_touching(self, Curve line) noexcept

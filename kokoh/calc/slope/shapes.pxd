cimport cython

from kokoh.calc.slope.curve cimport Curve

cdef double SHORTEST_SPAN, SHORTEST_SEGMENT, NO_LIMIT


@cython.final
cdef class Shapes:
    cdef Curve top, hollows, necks, depth, floor, distance_at_x, x_at_distance
    cdef double crack, first_x, last_x, first_entry, last_exit, longest, steepest_exit, steepest_entry, neck_length
    cdef double x0, y0, x1, y1
    cdef double[:, ::1] storage
    cdef double *xs
    cdef double *ys
    cdef double *hull_x
    cdef double *hull_y
    cdef long count, hull_count

    cdef bint _place_ends(self, double* genes, long last) noexcept
    cdef double _lowest_allowed(self, double x) noexcept
    cdef double _highest_under(self, long hollow) noexcept
    cdef bint place_polyline(self, double* genes, long vertices) noexcept
    cdef void _place_vertices(self, double* genes, long last) noexcept
    @cython.locals(movable=double)
    cdef bint _deepen(self, long vertices) noexcept
    cdef void _find_hull(self, long vertices) noexcept
    cdef void _add_to_hull(self, double x, double y) noexcept
    cdef void _move_genes_to_hull(self, double* genes, long last) noexcept
    @cython.locals(is_corner=bint)
    cdef void _rest_on_floor(self) noexcept
    cdef void _append(self, double x, double y) noexcept
    cdef bint place_circle(self, double* genes, long chords) noexcept
    cdef double _flattest_offset(self, double gradient) noexcept
    cdef void _place_chords(self, double centre_x, double centre_y, double radius, long chords) noexcept
    cdef double _offset_through(self, double x, double y) noexcept
    cdef double _offset_touching(self, Curve line) noexcept

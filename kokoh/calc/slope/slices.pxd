cimport cython

cdef struct Strip:
    double right, first, last, top0, top1, water0, water1, load, bench

cdef struct Cell:
    double bottom0, bottom1, unit_weight, stress0, stress1, moment0, moment1, moment2
    double cohesion0, cohesion1, gradient, friction, region, gain_table, upper0, upper1, lower0, lower1

cdef struct Slice:
    double x, y, width, slope, friction, weight, vertical, push, push_moment, cohesion, pore_pressure, region, side
    double driving, driving_change, resisting, resisting_change, hold

cdef double ON_THE_LINE, SLIVER

cdef bint _is_under(double here, double there) noexcept
cdef long int_of(double number) noexcept


@cython.final
cdef class Slicer:
    cdef Strip[::1] strips
    cdef Cell[::1] cells
    cdef object records
    cdef Slice[::1] slices
    cdef double[:, :, ::1] gains
    cdef double[:, ::1] reinforcements
    cdef double gain_start, gain_rate, kh, water_weight
    cdef readonly long count
    cdef public double variable_loads_from

    cpdef bint cut_line(self, double[::1] xs, double[::1] ys)
    @cython.locals(along=bint)
    cdef bint cut(self, double* xs, double* ys, long points) noexcept
    cdef long _strip_at(self, double x) noexcept
    cdef inline double _above(self, long cell, double x, double y) noexcept
    cdef inline double _cohesion(self, long cell, double x, double y) noexcept
    cdef inline double _gain(self, long cell, double x, double y) noexcept
    cdef void _add_ties(self, double x, double y, double width, double slope) noexcept
    cdef void _add(self, long at, long within, double x, double y, double width, double slope, bint along) noexcept

cimport cython

# The fields are explained beside STRIP, CELL and SLICE in slices.py, which must list them in the same order.
cdef struct Strip:
    double right, first_cell, last_cell, top0, top1, water0, water1, load, variable_load

cdef struct Cell:
    double bottom0, bottom1, unit_weight, stress0, stress1, moment0, moment1, moment2, carried0, carried1
    double cohesion0, cohesion1, gradient, friction, region, gain_table, upper0, upper1, lower0, lower1

cdef struct Slice:
    double x, y, width, slope, friction, weight, vertical, push, push_moment, cohesion, pore_pressure, region, side
    double driving, driving_change, resisting, resisting_change, hold

cdef long LEVEL_COLUMN, START_COLUMN, END_COLUMN, STRENGTH_COLUMN, PULL_OUT_COLUMN
cdef long X_COLUMN, HEAD_COLUMN, TIP_COLUMN, SHEAR_COLUMN

cdef double ON_THE_LINE, SLIVER, GAUSS_OFFSET, ROOT_3

cdef bint _heads_under(double start_height, double end_height) noexcept
cdef long _index(double number) noexcept


@cython.final
cdef class Slicer:
    cdef Strip[::1] strips
    cdef Cell[::1] cells
    cdef object records
    cdef Slice[::1] slices
    cdef double[:, :, ::1] gains
    cdef double[:, ::1] reinforcements, piles
    cdef long next_pile
    cdef double gain_start, gain_rate, kh, water_weight
    cdef readonly long count
    cdef public double variable_loads_from

    cpdef bint cut_line(self, double[::1] xs, double[::1] ys)
    @cython.locals(is_on_boundary=bint)
    cdef bint cut(self, double* xs, double* ys, long points) noexcept
    cdef long _strip_at(self, double x) noexcept
    cdef inline double _height(self, long cell, double x, double y) noexcept
    cdef inline double _cohesion(self, long cell, double x, double y) noexcept
    cdef inline double _gain(self, long cell, double x, double y) noexcept
    cdef inline long _weaker_cell(self, long upper, double x, double y, double normal_stress) noexcept
    cdef void _add_slice(
        self, long strip_index, long cell_index, double x, double y, double width, double slope, bint is_on_boundary
    ) noexcept
    cdef inline Slice _without_width(self) noexcept
    cdef void _add_piles(self, double x, double y, double width, double slope) noexcept
    cdef void _add_reinforcements(self, double x, double y, double width, double slope) noexcept

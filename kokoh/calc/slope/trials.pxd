cimport cython

from kokoh.calc.slope.curve cimport Curve
from kokoh.calc.slope.shapes cimport Shapes
from kokoh.calc.slope.slices cimport Slicer
from kokoh.calc.slope.spencer cimport Spencer

cdef enum:
    MOST_GENES = 64

cdef double NO_FACTOR, INCLINATION_LIMIT, CIRCLE_INCLINATION_LIMIT, M_ALPHA_LIMIT, ROUGH_TOLERANCE, FINE_TOLERANCE
cdef long ROUGH_STEPS, FINE_STEPS


@cython.final
cdef class Candidate:
    cdef double genes[MOST_GENES]
    cdef readonly long vertices, chords
    cdef readonly Curve floor
    cdef readonly double variable_loads_from, factor, inclination

    cpdef Candidate copy(self)
    cdef long size(self) noexcept


@cython.final
cdef class Trials:
    cdef Shapes shapes
    cdef Slicer slicer
    cdef Spencer spencer
    cdef readonly long tried
    cdef long long random_state
    cdef double spare_genes[MOST_GENES]

    cdef double random(self) noexcept
    cdef bint _place(self, Candidate kind, double* genes) noexcept
    cdef double evaluate(self, Candidate neighbour, double* genes) noexcept
    cdef bint _solve_roughly(self, Candidate neighbour) noexcept
    cdef bint _solve_finely(self) noexcept
    cdef double _penalised_factor(self, Candidate kind) noexcept
    cpdef Candidate evaluated(self, Candidate candidate)
    cpdef Candidate varied(self, Candidate original, Curve floor, double variable_loads_from, long chords=*)
    cpdef Candidate polyline(self, list xs, list ys, Curve floor, double variable_loads_from, neighbour)
    cpdef Candidate arc(self, double start, double end, Curve floor, double variable_loads_from, long chords)
    @cython.locals(floor=Curve, count=long, corner=long)
    cpdef void fill_link_forces(
        self, double[::1] xs, double[:, ::1] levels, list floors, double[:, ::1] guesses, double[:, :, :, ::1] forces
    )
    cdef void _place_copy(self, Candidate candidate) noexcept
    cpdef tuple points(self, Candidate candidate)
    cpdef tuple landmarks(self, Candidate candidate)
    cpdef list region_changes(self, Candidate candidate)


@cython.locals(c_totals="double[:, :, ::1]", c_previous="Py_ssize_t[:, :, ::1]")
cpdef tuple best_paths(double[:, :, :, :] forces, long start)

cimport cython

from kokoh.calc.slope.curve cimport Curve
from kokoh.calc.slope.shapes cimport Shapes
from kokoh.calc.slope.slices cimport Slicer
from kokoh.calc.slope.spencer cimport Spencer

cdef enum:
    MOST_GENES = 64

cdef double NO_FACTOR, TILT_LIMIT, CIRCLE_TILT_LIMIT, M_LIMIT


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
    cdef long long state
    cdef double spare[MOST_GENES]

    cdef double random(self) noexcept
    cdef bint place(self, Candidate kind, double* genes) noexcept
    cdef double judge(self, Candidate kind, double* genes) noexcept
    cdef bint _is_solved(self) noexcept
    cdef double _ranked(self, Candidate kind) noexcept
    cdef void _show(self, Candidate candidate) noexcept
    cpdef Candidate varied(self, Candidate given, Curve floor, double variable_loads_from, long chords=*)
    cpdef Candidate polyline(self, list xs, list ys, Curve floor, double variable_loads_from, like)
    cpdef Candidate arc(self, double start, double end, Curve floor, double variable_loads_from, long chords)
    @cython.locals(floor=Curve, count=long, corner=long)
    cpdef void push_all(
        self, double[::1] xs, double[:, ::1] levels, list floors, double[:, ::1] guesses, double[:, :, :, ::1] pushes
    )
    cpdef tuple points(self, Candidate candidate)
    cpdef tuple marks(self, Candidate candidate)
    cpdef list changes(self, Candidate candidate)
    @cython.locals(is_solved=bint)
    cpdef Candidate judged(self, Candidate candidate)


@cython.locals(most="double[:, :, ::1]", came="Py_ssize_t[:, :, ::1]")
cpdef tuple most_lacking(double[:, :, :, :] pushes, long start)

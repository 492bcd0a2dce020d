cimport cython

from kokoh.calc.slope.trials cimport MOST_GENES, Candidate, Trials

cdef enum:
    MOST_CHILDREN = 128

cdef double LEARNING, MOMENTUM, DRIFT_WEIGHT, SHRINK, PULL, STRETCH, GAIN, UNRANKED


@cython.final
cdef class Evolution:
    cdef Trials trials
    cdef long size
    cdef double mean[MOST_GENES]
    cdef double drift[MOST_GENES]
    cdef double move[MOST_GENES]
    cdef double parent_step[MOST_GENES]
    cdef double vertex_x[MOST_GENES]
    cdef double vertex_y[MOST_GENES]
    cdef double covariance[MOST_GENES][MOST_GENES]
    cdef double root[MOST_GENES][MOST_GENES]
    cdef double children[MOST_CHILDREN][MOST_GENES]
    cdef double factors[MOST_CHILDREN]

    cpdef Candidate improved(self, Candidate start, long population, long generations, double step, long patience)
    cdef void _evaluate_children(self, Candidate best, long population) noexcept
    cdef void _retreat_to(self, Candidate best) noexcept
    cdef void _start_covariance(self, Candidate start, double step) noexcept
    @cython.locals(correlation=double)
    cdef void _add_smooth_moves(self, double* genes, long last, double step) noexcept
    @cython.locals(is_moved=bint)
    cdef void _add_parallel_moves(self, double* genes, long last, double step) noexcept
    cdef void _widen(self, double* direction, double weight) noexcept
    cdef void _scale(self, double share) noexcept
    cdef void _factorise(self) noexcept
    cdef void _breed(self, long population) noexcept
    cdef long _lowest_child(self, long population) noexcept
    @cython.locals(parent=cython.p_double)
    cdef void _learn(self, Candidate best, long population) noexcept

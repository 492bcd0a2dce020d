cimport cython

from kokoh.calc.slope.trials cimport MOST_GENES, Candidate, Trials

cdef enum:
    MOST_BROOD = 128

cdef double LEARNING, MOMENTUM, DRIFT_WEIGHT, SHRINK, PULL, STRETCH, GAIN


@cython.final
cdef class Evolution:
    cdef Trials trials
    cdef long size
    cdef double mean[MOST_GENES]
    cdef double drift[MOST_GENES]
    cdef double move[MOST_GENES]
    cdef double covariance[MOST_GENES][MOST_GENES]
    cdef double root[MOST_GENES][MOST_GENES]
    cdef double brood[MOST_BROOD][MOST_GENES]
    cdef double factors[MOST_BROOD]

    cpdef Candidate improved(self, Candidate start, long brood, long generations, double step, long patience)
    @cython.locals(together=double)
    cdef void _spread(self, Candidate start, double step) noexcept
    @cython.locals(moves=bint)
    cdef void _add_valleys(self, double* genes, long last, double step) noexcept
    cdef void _widen(self, double* direction, double weight) noexcept
    cdef void _scale(self, double share) noexcept
    cdef void _breed(self, long brood) noexcept
    @cython.locals(is_solved=bint)
    cdef void _learn(self, Candidate best, long brood) noexcept

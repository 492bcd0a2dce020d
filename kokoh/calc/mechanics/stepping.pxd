cimport cython

cdef double STAGE_SHARE, TOLERANCE, LEAST_STRESS_SHARE, LEAST_SWELLING, HUGE_EXPONENT
cdef long MOST_ITERATIONS, MOST_HALVINGS


@cython.final
cdef class Stepper:
    cdef long count
    cdef bint is_base_drained
    cdef const double[::1] thickness, initial, preconsolidation, recompression, compression, creep, exponent
    cdef const double[::1] compressibility, reference_time, resting_power, cv, fixed_compressibility, drain_rate
    cdef const double[::1] is_fine, is_draining
    cdef const double[:, ::1] totals, suctions
    cdef double[::1] stress, peak, level, inelastic, strain, trend
    cdef double[::1] trial, trial_level, trial_inelastic, trial_strain, carried
    cdef double[::1] total, suction, power_offset, start_power, start_rate, resting_rate
    cdef double[::1] lower, diagonal, upper, imbalance

    cpdef long run(
        self, const double[::1] days, const double[::1] is_damped, double[:, ::1] stresses, double[:, ::1] peaks,
        double[:, ::1] strains, double[:, ::1] inelastic
    ) noexcept
    cdef bint _step(self, long row, double duration, bint is_damped) noexcept
    cdef bint _implicit_step(self, long row, double start, double end, double duration, long halvings) noexcept
    cdef void _load(self, long row, double share) noexcept
    cdef bint _balance(self, double duration, double flow_time) noexcept
    cdef void _start_stage(self, double duration) noexcept
    cdef void _commit(self, double duration) noexcept
    cdef double _compress(self, long cell) noexcept
    cdef double _creep(self, long cell) noexcept
    cdef double _level_of(self, long cell, double stress) noexcept
    cdef double _slope_at(self, long cell, double stress) noexcept
    cdef double _mean_slope(self, long cell, double first, double second) noexcept
    cdef void _drain(self, long cell, double conductance, double pressure) noexcept
    cdef void _exchange(self, long above, double flow_time) noexcept
    cdef void _assemble(self, double flow_time) noexcept
    cdef void _solve(self) noexcept
    cdef bint _has_converged(self) noexcept
    cdef void _correct(self) noexcept

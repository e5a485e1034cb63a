"""Time the library beside its baselines, check that they agree, and print Markdown tables."""

import platform
import resource
import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import jobs
import numpy as np
from threadpoolctl import threadpool_info

#: Name, our job, the baseline, the speed-up aimed for, and the agreement required.
COMPARISONS = [
    ("Total SNR of a sky", jobs.snr_ours, jobs.snr_baseline, 5000, 1e-10),
    ("Radiometer noise, all pixels", jobs.radiometer_ours, jobs.radiometer_baseline, 10, 1e-9),
    ("Full-Fisher noise, 40 frequencies", jobs.full_ours, jobs.full_baseline, 5, 2e-3),
    ("Noise spectra of the 40-year array", jobs.noise_ours, jobs.noise_baseline, 4, 5e-3),
]
SIZES = [(115, 16), (460, 16), (1150, 16), (115, 64)]
TOA_SIZES = [(10_000, 500, 150), (100_000, 1000, 400), (100_000, 100_000, 400)]


def measure(job: Callable[..., jobs.Timed], *arguments: int) -> tuple[jobs.Timed, float]:
    result = job(*arguments)
    unit = 1 if sys.platform == "darwin" else 1024
    return result, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e9


def alone(job: Callable[..., jobs.Timed], *arguments: int) -> tuple[jobs.Timed, float]:
    """Run `job` in a process of its own, so that the peak memory in GB is its own too."""
    with ProcessPoolExecutor(1, mp_context=get_context("spawn")) as pool:
        return pool.submit(measure, job, *arguments).result()


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def main() -> None:
    print(f"{platform.machine()}, Python {platform.python_version()}, NumPy {np.__version__}")
    for blas in (info for info in threadpool_info() if info["user_api"] == "blas"):
        print("{internal_api} {version}, {num_threads} threads,".format(**blas), end=" ")
        print(f"kernel {blas.get('architecture', 'unknown')}")

    print(
        "\n| job | baseline | ours | speed-up | target | difference | memory |\n|---"
        + "|--:" * 6
        + "|"
    )
    disagree = []
    for name, our_job, their_job, target, tolerance in COMPARISONS:
        (ours, our_memory), (theirs, their_memory) = alone(our_job), alone(their_job)
        ratio, error = theirs.seconds / ours.seconds, np.abs(ours.values / theirs.values - 1).max()
        row(
            name,
            f"{theirs.seconds:.3g} s",
            f"{ours.seconds:.3g} s",
            f"{ratio:,.{0 if ratio > 100 else 1}f}",
            f"{target:,}" + " (missed)" * (ratio < target),
            f"{error:.1e}",
            f"{our_memory:.2f} GB (baseline {their_memory:.2f})",
        )
        if not error <= tolerance:
            disagree.append(name)

    print("\n| pulsars | nside | ending together | ending apart | memory |\n" + "|--:" * 5 + "|")
    for n_pulsar, nside in SIZES:
        results = [alone(jobs.large, n_pulsar, nside, ragged) for ragged in (False, True)]
        times = (f"{result.seconds:.3g} s" for result, _ in results)
        row(f"{n_pulsar:,}", nside, *times, f"{max(memory for _, memory in results):.2f} GB")

    print("\n| TOAs | epochs | timing parameters | time | memory |\n" + "|--:" * 5 + "|")
    for size in TOA_SIZES:
        result, memory = alone(jobs.real_toas, *size)
        row(*(f"{count:,}" for count in size), f"{result.seconds:.2g} s", f"{memory:.2f} GB")
    if disagree:
        sys.exit(f"These disagree with their baselines: {'; '.join(disagree)}")


if __name__ == "__main__":
    main()

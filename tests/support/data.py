import pytest

from benchmarks.data import DATA


def public_file(name):
    if not (DATA / name).exists():
        pytest.skip(f"the public data file {name} is absent; set THERMOBOOK_TEST_DATA to its folder")
    return DATA / name

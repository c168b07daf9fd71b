import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from constructions.lifts.odometer import Digit, Odometer
from constructions.steps import Step

LAP_LENGTH = 4


@given(st.sampled_from([2, 3, 4]), st.integers(1, 3), st.permutations(range(LAP_LENGTH)), st.data())
def test_the_closed_form_against_counting_step_by_step(modulus, laps_per_round, times, data):
    laps = st.integers(0, laps_per_round - 1)
    digits = [
        Digit(data.draw(laps), [Step(times[0], 0, 1)]),
        Digit(data.draw(laps), [Step(times[1], 0, 2), Step(times[2], 0, modulus - 3)]),
        Digit(data.draw(laps), [Step(times[3], 0, 1)]),
    ]
    odometer, counted, gains = Odometer(modulus, laps_per_round, digits), np.zeros(3, int), []
    stop = modulus**3 * laps_per_round * LAP_LENGTH
    for time in range(stop):
        lap, row = divmod(time, LAP_LENGTH)
        assert odometer.reading(lap, row).tolist() == (counted % modulus).tolist()
        assert odometer.round_of(counted, lap % laps_per_round, row) == lap // laps_per_round
        for number, digit in enumerate(digits):
            fires = lap % (laps_per_round * modulus**number) == digit.lap
            assert odometer.fires(number, lap) == fires
            for port in digit.ports:
                if fires and port.time == row:
                    counted[number] += port.delta
                    gains.append((time, number))
    assert sorted(odometer.gains_between(0, stop, LAP_LENGTH)) == gains

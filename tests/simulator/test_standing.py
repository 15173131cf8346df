"""The rules say that loads stand. A simulator, which knows none of those rules, must agree."""

from tests.packing.orders import pack
from tests.seeded_orders import seeded_order
from tests.simulator.shaking import Simulation
from tests.validator.loads import problem_of, solids, staircase


def simulated(boxes):
    return Simulation(problem_of(boxes), boxes)


def test_the_simulator_tells_a_load_that_tips_from_one_that_stands():
    assert simulated(staircase(3, shift=110)).stands_tilted()
    assert not simulated(staircase(4, shift=110)).stands()


def test_a_slender_tower_stands_at_rest_and_falls_when_tilted():
    tower = simulated(solids(*((500, 300, 300 * level, 100, 100, 300) for level in range(6))))
    assert tower.stands() and not tower.stands_tilted()


def test_packed_loads_all_stand_at_rest_and_nearly_all_when_tilted():
    fallen_tilted = loads = 0
    for kind, seed in (("grocery", 0), ("grocery", 1), ("warehouse", 1), ("retail", 0), ("crush", 0)):
        problem = seeded_order(kind, seed)
        for load in pack(problem).loads:
            simulation = Simulation(problem, load.placements)
            assert simulation.stands(), (kind, seed)
            loads += 1
            fallen_tilted += not simulation.stands_tilted()
    assert loads >= 5 and fallen_tilted <= 1

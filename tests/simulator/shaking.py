"""Builds a load in Rapier, a rigid-body simulator, and sees whether a box falls. Nothing is wrapped."""

from math import dist

import rapier3d

from dplp.units import MILLIMETRES

GRAVITY, FRICTION, STEPS_A_SECOND = 9.81, 0.6, 120
#: Sideways, as a share of gravity: a slope of about 6 degrees, or a pallet truck that stops.
PULL = 0.1
#: A box that sinks or moves further has fallen, in metres. Rocking onto a lower support is far less.
MOST_SINKING, MOST_MOVEMENT = 0.03, 0.06
#: Rapier's own contacts are so soft that a tall load sinks by 5 cm. With these it is under 1 cm.
CONTACT_HERTZ, CONTACT_DAMPING = 180, 10
#: Taken off each side, in metres, so that boxes don't hold each other up by friction.
CLEARANCE = 0.0005


class Simulation:
    def __init__(self, problem, placements):
        self._world = rapier3d.PhysicsWorld(gravity=(0, 0, -GRAVITY))
        self._world.integration_parameters.dt = 1 / STEPS_A_SECOND
        self._world.integration_parameters.num_solver_iterations = 8
        softness = rapier3d.SpringCoefficients(CONTACT_HERTZ, CONTACT_DAMPING)
        self._world.integration_parameters.contact_softness = softness
        metres, pallet = float(MILLIMETRES[problem.unit]) / 1000, problem.pallet
        length, width, top = (float(side) * metres for side in (pallet.length, pallet.width, pallet.height))
        deck = rapier3d.Collider.cuboid(length / 2, width / 2, 0.5).friction(FRICTION)
        self._world.add_collider(deck.translation((length / 2, width / 2, top - 0.5)))
        weights = {box.name: box.weight for box in problem.boxes}
        self._places = []
        for name, *lengths in placements:
            x, y, z, dx, dy, dz = (float(length) * metres for length in lengths)
            shape = rapier3d.Collider.cuboid(dx / 2 - CLEARANCE, dy / 2 - CLEARANCE, dz / 2).friction(
                FRICTION
            )
            shape = shape.mass(float(weights[name])) if all(weights.values()) else shape.density(400)
            centre = x + dx / 2, y + dy / 2, z + dz / 2
            body = rapier3d.RigidBody.dynamic(translation=centre).can_sleep(False)
            self._places.append((self._world.add_body(body, colliders=[shape]), centre))

    def stands(self, along=0, across=0, seconds=1):
        """Whether no box has fallen after a pull in that direction, which rises and fades gently."""
        steps = round(seconds * STEPS_A_SECOND)
        for step in range(steps):
            pull = GRAVITY * PULL * min(1, 4 * step / steps, 4 * (steps - step) / steps)
            self._world.gravity = along * pull, across * pull, -GRAVITY
            self._world.step()
        places = [(self._world.rigid_bodies[body].translation, place) for body, place in self._places]
        return all(
            place[2] - now.z < MOST_SINKING and dist((now.x, now.y, now.z), place) < MOST_MOVEMENT
            for now, place in places
        )

    def stands_tilted(self):
        """To each side in turn, and then level again, so that a box that has begun to topple has time to."""
        return all(self.stands(*way, seconds=0.75) for way in ((1, 0), (0, 1), (-1, 0), (0, -1), (0, 0)))

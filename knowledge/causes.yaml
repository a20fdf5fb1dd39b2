# How to confirm and cure each cause that the rules in rules/diagnosis/ name. Where the handbook names a cause and no
# check, the check is our own.
pressure-too-high:
  check: >-
    Compare the real supply less the return with the rating on the trap. Look for a wrong specification, a pressure
    raised since, a failed reducer, a gauge that reads low, an orifice enlarged by wear, or a deep vacuum in the return.
  remedy: Put the pressure right, or fit a mechanism with a smaller orifice.
strainer-blocked: {check: Blow the strainer down or open it., remedy: Clean the screen.}
inlet-valve-broken:
  check: See whether the pipe is hot before the valve and cold after it.
  remedy: Repair or replace the valve.
line-blocked: {check: Follow the inlet pipe to where it turns cold., remedy: Clear the pipe or elbow.}
worn-mechanism: {check: "Isolate the trap, let it cool, and open it.", remedy: Repair or replace the mechanism.}
body-full-of-dirt:
  check: Isolate the trap, let it cool, and open it.
  remedy: Clean it. Fit a strainer, or remove the source of the dirt.
bucket-vent-blocked:
  check: Look at the small hole in the top of the bucket.
  remedy: Clear it with a wire. To prevent it, fit a strainer or enlarge the vent.
air-vent-failed:
  check: See whether the trap starts to work once its air is let out.
  remedy: Replace the thermostatic vent.
bellows-ruptured: {check: Inspect the element., remedy: "Replace it, and cure the water hammer."}
disc-reversed: {check: Open the cap and look at the disc., remedy: Turn it the right way up.}
bypass-leaking:
  check: See whether the pipe after the shut bypass is hot.
  remedy: Repair the bypass valve, or remove it.
siphon-broken: {check: Inspect the siphon pipe inside the cylinder., remedy: Repair or replace it.}
vacuum-in-coil:
  check: Read the pressure in the coil with a gauge that shows vacuum.
  remedy: Fit a vacuum breaker between the equipment and the trap.
flash-steam:
  check: At the test valve, flash drifts off as a white cloud with each discharge. A leak is a steady bluish jet.
  remedy: None is needed. It condenses in the return, or can be recovered in a flash tank.
dirt-on-seat: {check: Inspect the valve and seat., remedy: "Clean them, and fit a strainer if it recurs."}
worn-valve: {check: Inspect the valve and seat., remedy: Replace the worn parts.}
lost-prime:
  check: Shut the inlet for a few minutes, then open it slowly. If the trap then works, it is sound.
  remedy: If it recurs, fit a check valve in or ahead of the trap, and set the trap well below the drip point.
element-not-closing: {check: Inspect the thermostatic element., remedy: Replace it.}
undersized:
  check: Compare its capacity at the real differential with the load; trapwise audit does this.
  remedy: Fit a larger trap, or a second one in parallel.
high-pressure-mechanism:
  check: Compare the pressure rating of the mechanism with the real differential.
  remedy: Fit the mechanism, with its larger orifice, that is made for this pressure.
boiler-carryover:
  check: Look for foam in the boiler's gauge glass, and test the boiler water.
  remedy: Improve the feed water, or fit a separator.
very-light-load:
  check: The flow is a dribble, not a stream.
  remedy: None is needed.
short-circuiting: {check: See whether several units share the trap., remedy: Give each unit its own trap.}
air-binding:
  check: Feel for cool patches on the equipment, or vent it by hand and watch the output.
  remedy: Fit separate air vents where the air gathers.
return-too-small:
  check: The trap is hot. Measure the back pressure at full load.
  remedy: Enlarge the return line; trapwise calc return-line gives its drop.
other-traps-blowing: {check: The trap is hot. Test the other traps on this return., remedy: Repair those that blow.}
receiver-vent-blocked: {check: The trap is hot or cold. Inspect the receiver's vent., remedy: Clear the vent.}
return-blocked: {check: The trap is hot. Find where the pressure falls along the return., remedy: Clear the line.}
return-vacuum:
  check: Compare the supply plus the vacuum with the differential that the trap opens against.
  remedy: Lessen the vacuum, or fit a mechanism for the larger differential.

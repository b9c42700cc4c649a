<?xml version="1.0" encoding="UTF-8"?>
<network format="1" name="Prototype" description="Build it, then ship it or stop." timeUnit="weeks" dueDate="9.125">
  <budget name="money" amount="14.5"/>
  <budget name="fuel" amount="3"/>
  <node id="cancelled" name="Annulé" weight="0"/>
  <activity id="build" name="=Build, &quot;fast&quot;" from="start" to="tested">
    <level><resource name="money" amount="4"/><resource name="fuel" amount="0"/><duration type="triangular" min="2" mode="4" max="8"/></level>
    <level name="second crew"><resource name="money" amount="6"/><resource name="fuel" amount="1"/><duration type="discrete" values="[1, 3.5]" probabilities="[0.25, 0.75]"/></level>
    <level name="overtime"><resource name="money" amount="6"/><resource name="fuel" amount="1"/><duration type="normal" mean="3" sd="0.5" max="6" shift="0.25"/></level>
  </activity>
  <activity id="ship" from="tested" to="shipped" probability="0.8">
    <level><resource name="money" amount="3"/><resource name="fuel" amount="2"/><duration type="constant" value="2"/></level>
  </activity>
  <activity id="stop" from="tested" to="cancelled" probability="0.2">
    <level><resource name="money" amount="0"/><resource name="fuel" amount="0"/><duration type="constant" value="0"/></level>
  </activity>
</network>

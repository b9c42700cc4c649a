<?xml version="1.0" encoding="UTF-8"?>
<network format="2" dueDate="20">
  <node id="start" split="all"/>
  <node id="quoted" join="first"/>
  <activity id="ask one" from="start" to="quoted">
    <level resource="1"><duration type="constant" value="3"/></level>
  </activity>
  <activity id="ask two" from="start" to="quoted">
    <level resource="2"><duration type="constant" value="4"/></level>
  </activity>
  <activity id="order" from="quoted" to="ordered">
    <level resource="0"><duration type="constant" value="1"/></level>
  </activity>
  <activity id="test" from="ordered" to="tested">
    <level resource="10"><duration type="constant" value="5"/></level>
  </activity>
  <activity id="mend" from="tested" to="ordered" probability="0.25" atMost="2">
    <level resource="100"><duration type="constant" value="2"/></level>
  </activity>
  <activity id="ship" from="tested" to="shipped" probability="0.75">
    <level resource="0"><duration type="constant" value="1"/></level>
  </activity>
</network>

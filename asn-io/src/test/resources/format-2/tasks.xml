<?xml version="1.0" encoding="UTF-8"?>
<network format="2" name="Extension" timeUnit="days" currency="EUR" start="2027-01-04" dueDate="2027-03-11" budget="900" budgetRule="joint">
  <calendar workDays="Mon Tue Wed Thu Sat" holidays="2027-02-15"/>
  <correlation name="site" correlation="0.4">
    <activity id="walls"/>
    <activity id="wiring"/>
  </correlation>
  <activity id="walls" continuous="true" step="20">
    <level resource="300"><duration type="pert" min="15" mode="20" max="32"/></level>
    <level resource="420"><duration type="pert" min="11" mode="14" max="22"/></level>
  </activity>
  <activity id="wiring" notBefore="2027-01-18">
    <after activity="walls" link="SS" lag="5"/>
    <level resource="200"><duration type="constant" value="12"/></level>
  </activity>
  <activity id="damp" probability="0.5">
    <after activity="walls"/>
    <level resource="5" chance="0.3"><duration type="constant" value="6"/></level>
  </activity>
  <activity id="inspect">
    <after activity="damp"/>
    <after activity="wiring"/>
    <rework probability="0.2" backTo="wiring" atMost="1"/>
    <level resource="10"><duration type="constant" value="2"/></level>
  </activity>
  <activity id="open" probability="0.9" choice="permit">
    <after activity="inspect"/>
    <level resource="0"><duration type="constant" value="1"/></level>
  </activity>
  <activity id="refused" probability="0.1" choice="permit" weight="0">
    <after activity="inspect"/>
    <level resource="0"><duration type="constant" value="0"/></level>
  </activity>
</network>

<?xml version="1.0"?>
<BFSM>
  <GoalSet id="0">
    <Goal type="point" id="0" x="0" y="-14" capacity="2"/>
    <Goal type="point" id="1" x="0" y="14" capacity="2"/>
  </GoalSet>
  <State name="jog" final="0">
    <VelComponent type="orbit" centre_x="0" centre_y="0"/>
    <VelModifier type="wind" velocity_x="0.2" velocity_y="0"/>
  </State>
  <State name="walk" final="0">
    <Action type="tire" share="0.25"/>
    <GoalSelector type="northernmost" among="0"/>
    <VelComponent type="goal"/>
  </State>
  <State name="sit" final="1"/>
  <Transition from="jog" to="walk">
    <Condition type="strayed" metres="12"/>
  </Transition>
  <Transition from="walk" to="sit">
    <Condition type="goal_reached" distance="1"/>
  </Transition>
</BFSM>

<?xml version="1.0"?>
<Experiment>
  <Common time_step="0.1"/>
  <SpatialQuery type="kd-tree"/>
  <keep_distance gap="0.4"/>
  <AgentProfile name="jogger">
    <Common pref_speed="2"/>
  </AgentProfile>
  <AgentGroup>
    <ProfileSelector type="const" name="jogger"/>
    <StateSelector type="const" name="jog"/>
    <Generator type="rect_grid" anchor_x="8" anchor_y="0" offset_x="1" offset_y="1" count_x="2" count_y="2"/>
  </AgentGroup>
</Experiment>

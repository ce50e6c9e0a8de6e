<?xml version="1.0"?>
<Project scene="scene.xml" behavior="behaviour.xml" model="keep_distance" random="1"/>

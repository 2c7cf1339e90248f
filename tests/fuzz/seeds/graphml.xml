<?xml version="1.0"?><!DOCTYPE graphml [<!ENTITY e "x">]><graphml>
<key id="w" for="edge" attr.name="weight"><default>4</default></key><key id="p" attr.name="pos"/>
<key id="y" for="node" yfiles.type="nodegraphics"/><graph edgedefault="directed"><!-- nodes -->
<node id="a"><data key="y"><y:Geometry x="1" y="2"/><y:NodeLabel>A &amp; B</y:NodeLabel></data></node>
<node id="b"><data key="p">1,2</data><graph><node id="c"/></graph></node>
<edge id="e" source="a" target="b"/><edge source="b" target="a"><data key="w"><![CDATA[4]]></data></edge>
<edge source="b" target="c" directed="false"/></graph></graphml>

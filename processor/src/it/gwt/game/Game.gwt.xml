<?xml version="1.0" encoding="UTF-8"?>
<!-- A libGDX game's module. -->
<module rename-to="game">
  <inherits name="com.badlogic.gdx.backends.gdx_backends_gwt"/>
  <inherits name="dev.clipspace.Clipspace"/>
  <source path=""/>
  <entry-point class="game.GwtMain"/>
  <set-property name="user.agent" value="safari"/>
</module>

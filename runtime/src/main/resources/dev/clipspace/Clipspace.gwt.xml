<?xml version="1.0" encoding="UTF-8"?>
<!-- The runtime as a GWT module. It needs an emulation of java.nio's buffers, such as libGDX's. -->
<module>
  <super-source path="gwt-sources"/>
</module>

#version 450
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 colour;
layout(location = 2) in vec3 normal;
layout(location = 0) out vec3 world;
layout(location = 1) out vec3 facing;
layout(location = 2) flat out vec3 surface;

void main() {
  gl_Position = camera_viewProjection() * vec4(position, 1.0);
  world = position;
  facing = normal;
  surface = colour;
}

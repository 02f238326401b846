#version 450
#ifdef VULKAN
layout(push_constant) uniform Constants { mat4 matrix; };
#else
uniform mat4 matrix;
#endif
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 colour;
layout(location = 2) in vec3 normal;
layout(location = 0) flat out vec3 surface;

void main() {
  gl_Position = matrix * vec4(position, 1.0);
  surface = colour;
}

# yaml-language-server: $schema=../schema.json
records:
  - name: Mesh_Vertex
    fields: # lowest bits first
      - { name: position, count: 3, bits: 16, type: snorm, range: [-2, 2] }
      - { name: normal, bits: 12, type: unorm, encoding: octahedral }
      - { name: color, count: 3, bits: 8, type: srgb }

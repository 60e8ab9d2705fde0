# yaml-language-server: $schema=../schema.json
version: 2
records:
  - name: MeshVertex
    fields: # lowest bits first
      - { name: position, count: 3, bits: 16, type: snorm, range: [-2, 2] }
      - { name: normal, bits: 12, type: unorm, encoding: octahedral }
      - { name: color, count: 3, bits: 8, type: srgb }

languages:
  - id: shaderlab
    linguist: [ShaderLab]
    files: ["*.shader"]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\' }
    preprocessor: true
    pairing: paint
    keywords: >-
      Blend Category ColorMask Cull CustomEditor Fallback GrabPass LOD Name Offset Pass Properties Shader Stencil
      SubShader Tags UsePass ZTest ZWrite break const continue discard do else for if in inout out return static
      struct uniform void while
    blocks:
      - { open: '\b(?<kind>CG|HLSL|GLSL)(?:PROGRAM|INCLUDE)\b', close: '\bEND\k<kind>\b' }
    dialects: [c-family]
    # A property, _A ("a", Range(0, 1)), looks like a call.
    expressions: { opens: = += -= *= /= return, notCallees: defined Range, traits: [casts] }

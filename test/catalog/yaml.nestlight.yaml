rules:
  # yaml/find-key-value
  - id: key-and-value
    languages: [yaml]
    pattern: ":[key~image|replicas]: :[value]"
    where: { 0: { kind: [block_mapping_pair, flow_pair] } }
    message: ":[key] is :[value]"
    examples:
      - text: |
          web:
            image: nginx:1.27 # pinned
            base-image: alpine
            note: "replicas: 9"
            # replicas: 8
            jobs:
              - replicas:   3
              - { image: redis, port: 1 }
            script: |
              image: none
        messages: ["image is nginx:1.27", "replicas is 3", "image is redis"]

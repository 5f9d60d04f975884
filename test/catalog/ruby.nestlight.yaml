rules:
  # ruby/detect-path-traversal
  - id: path-from-data
    languages: [ruby]
    variants:
      - pattern: "File.join(:[_:args], :[part:arg], :[_:args])"
      - pattern: "Rails.root.join(:[_:args], :[part:arg], :[_:args])"
      - pattern: "send_file :[part:arg]"
      - pattern: "send_file(:[part:arg], :[_:args])"
    where: { part: { any: [{ not: { kind: string } }, '#\{'] } }
    examples:
      - text: |
          File.join(dir, "a")
          File.join("a", "b", query[:name])
          File.join("a", "b")
          File.join("a", "#{name}.txt")
          Rails.root
            .join("tmp", name, "c")
          send_file upload.path, inline: true
          send_file(path)
          send_file "terms.pdf"
          names.join(sep)
        finds:
          - File.join(dir, "a")
          - File.join("a", "b", query[:name])
          - 'File.join("a", "#{name}.txt")'
          - "Rails.root\n  .join(\"tmp\", name, \"c\")"
          - send_file upload.path
          - send_file(path)

  # ruby/migrate-action-filter
  - id: filter-to-action
    languages: [ruby]
    pattern: ":[when~before|after|around]_filter"
    where: { 0: { kind: identifier, parentKind: call, not: { inside: ":[_].:[[_]]" } } }
    fix: ":[when]_action"
    examples:
      - text: |
          class Shop < Base
            before_filter :login, except: [:index]
            around_filter(:timed)
            after_filter { |c| c.flush }
            skip_before_filter :login # before_filter
            def after_filter; list.before_filter; end
            log :before_filter, "after_filter"
          end
        fixed: |
          class Shop < Base
            before_action :login, except: [:index]
            around_action(:timed)
            after_action { |c| c.flush }
            skip_before_filter :login # before_filter
            def after_filter; list.before_filter; end
            log :before_filter, "after_filter"
          end

  # ruby/prefer-symbol-over-proc
  - id: symbol-for-block
    languages: [ruby]
    variants:
      - pattern: ".:[each~map|select|each] { |:[[x]]| :[[x]].:[[method]] }"
      - pattern: ".:[each~map|select|each] do |:[[x]]| :[[x]].:[[method]] end"
    fix: ".:[each](&::[method])"
    examples:
      - text: |
          rows.select {|r|r.valid?}.map { |r| r.id }
          rows.each do |row|
            row.save!
          end
          rows.map { |r| s.id }
          rows.map { |r| r.id.to_s }
          rows.map { |r| r.at(1) }
          rows.flat_map { |r| r.id }
        fixed: |
          rows.select(&:valid?).map(&:id)
          rows.each(&:save!)
          rows.map { |r| s.id }
          rows.map { |r| r.id.to_s }
          rows.map { |r| r.at(1) }
          rows.flat_map { |r| r.id }

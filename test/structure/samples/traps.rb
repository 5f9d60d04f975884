class Shape
  alias :eql? :==
  alias then itself
  attr_reader :end, :class

  def area = width * height
  def size=(value) @size = value end
  def -@
    self.class.new(if: 1, do: :end)
  end

  def self.parse(text)
    (text =~ /if/) ? text : nil
  end

  def each
    super
    ::Kernel.puts(range.begin, range.end) if defined?(range)
    return unless block_given?
    items.each do |item, (a, b)|
      yield item while more?
    end
    items.map { |item| item | 1 }
         .select { || true }
    until done? or
          failed? do
      step
    end
    value = if ready then 1 else 2 end
    warn $!
    begin
      run(<<~TEXT, 1)
        if #{value}
      TEXT
    rescue IOError => error then retry
    ensure
      close rescue nil
    end until closed?
    case value
    in Point(x, y) then Integer(x)
    in [first, *] if first then first
    end
    text = <<~'end'
      def
    end
    total = 1 +
      2
  end
end

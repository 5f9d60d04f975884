#region Header
using System.Linq;
#endregion
#nullable enable
using System.IO;
[assembly: Version("1")]

record Point(int X, int Y) : Shape(X);

[Marked(1), Other(nameof(Traps))]
class Traps<K, V> : Base where V : class, new()
{
    public int Size { get; set; } = Count(1);
    Traps(int a) : base(Count(a)) { }
    ~Traps() { }
    public new void Clear() { }
    public static bool operator ==(Traps<K, V> a, Traps<K, V> b) { return Same(a, b); }
    int? Find(Dictionary<K, V> a, [Marked(2)] int b) => b > 0 ? Count(b) : null;
    (int, int) Both(int a) => (Count(a), a);

    async Task Run(object o, int[] all)
    {
        var kept = from a in Load(all) where Keep(a) orderby Rank(a) select Show(a);
        var made = new global::Shapes.Box(1) { Size = Count(1) };
        new Box { Size = 1 }.Draw();
        int Local(int a) { return all[Count(a)]; }
        if (o is Point(1, _) or Line(Point(_, _), _)) Show(o);
        var rank = o switch { Point(0, 0) => Count(0), Line(_, _) when Keep(o) => 1, _ => 2 };
        switch (o)
        {
            case Point(var x, _) when Keep(x):
                Show(x);
                break;
            default:
                Show(o);
                break;
        }
        await foreach (var a in Load(all)) if (Keep(a)) Show(a); else Show(o);
#if WIDE
        Show(rank);
#endif
        try { Show(o); }
        catch (Error e) when (Keep(e)) { }
    }
}

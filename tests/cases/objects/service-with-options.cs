// An abstract refined property is proved by each override.
using Refine;

namespace Cases.Objects.ServiceWithOptions;

public abstract class Shape
{
    [Positive] public abstract int Sides { get; }
    [Verify] public int Angle => 360 / Sides;
}

public sealed class Polygon : Shape
{
    private readonly int _sides;
    public Polygon(int sides) => _sides = sides >= 3 ? sides : throw new ArgumentException("Too few.");
    public override int Sides => _sides;
}

public sealed class Circle : Shape { public override int Sides => 0; } //~ REF002

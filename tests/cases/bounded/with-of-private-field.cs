using Refine;

namespace Cases.Bounded.WithOfPrivateField;

[Predicate("inside(int i)")]
public sealed record Cursor([Refine("inside(v)")] int At, [Refine("inside(v)")] int Mark);

[Verify]
public sealed class Counter
{
    private Cursor _cursor = new(1, 1);

    public void Move([Positive] int at) => _cursor = _cursor with { At = at };

    public int Rate => 100 / _cursor.At;
}

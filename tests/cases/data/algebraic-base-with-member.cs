using Refine;

namespace Cases.Data.AlgebraicBaseWithMember;

[Algebraic] public abstract record Token(int Position);
public sealed record Word(int Position, string Text) : Token(Position);
public sealed record End(int Position) : Token(Position);

public sealed record Point(int X, int Y);

[Verify]
public static class C
{
    public static string Show(Token t) => t switch { Word w => w.Text, End => "" };

    public static long Gap(Point a, Point b) => a.Equals(b) || a.X != b.X ? 0 : 100 / ((long)a.Y - b.Y);
}

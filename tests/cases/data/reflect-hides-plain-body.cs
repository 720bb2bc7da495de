using Refine;

namespace Cases.Data.ReflectHidesPlainBody;

public sealed record Node(Node? Left, Node? Right, [Positive] int Height);

[Verify]
public static class C
{
    [Reflect] public static int G(Node? t) => t is null ? 0 : t.Height;
    public static int K(Node? t) => t is null ? 0 : t.Height;

    [return: NonNegative] public static int WithReflect(Node? t) => G(t);
    [return: NonNegative] public static int Without(Node? t) => K(t);
}

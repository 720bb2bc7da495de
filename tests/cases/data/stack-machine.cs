// Code that needs no more operands than the stack holds never pops an empty stack.
using System.Collections.Immutable;
using Refine;

namespace Cases.Data.StackMachine;

public enum Op { Push, Add, Drop }

public sealed record Code([Refine("v is Op.Push or Op.Add or Op.Drop")] Op Op, int Operand, Code? Next);
public sealed record Cell(int Top, Cell? Below);

[Verify]
public static class Machine
{
    [Reflect, NonNegative]
    public static int Depth(Cell? s) => s is null ? 0 : checked(1 + Depth(s.Below));

    [Reflect, NonNegative]
    public static int Needs(Code? c) => c is null ? 0 : c.Op switch
    {
        Op.Push => Math.Max(0, checked(Needs(c.Next) - 1)),
        Op.Add => Math.Max(2, checked(Needs(c.Next) + 1)),
        _ => checked(Needs(c.Next) + 1),
    };

    public static Cell? Run(Code? c, [Refine("v == null ? Needs(c) == 0 : Depth(v) >= Needs(c)")] Cell? s) => (c, s) switch
    {
        (null, _) => s,
        ({ Op: Op.Push }, _) => Run(c.Next, new Cell(c.Operand, s)),
        ({ Op: Op.Add }, { Below: { } below }) => Run(c.Next, below with { Top = below.Top + s.Top }),
        ({ Op: Op.Drop }, not null) => Run(c.Next, s.Below),
    };

    [Requires("list.Count >= Needs(c)")]
    public static ImmutableList<int> RunOnList(Code? c, ImmutableList<int> list)
    {
        for (; c is not null; c = c.Next)
        {
            list = c.Op switch
            {
                Op.Push => list.Add(c.Operand),
                Op.Add => list.RemoveAt(list.Count - 1).SetItem(list.Count - 2, list[^1] + list[^2]),
                Op.Drop => list.RemoveAt(list.Count - 1),
            };
        }
        return list;
    }

    public static void RunOnStack([Refine("Needs(v) == 0")] Code? c)
    {
        var stack = new Stack<int>();
        while (c != null)
        {
            if (c.Op == Op.Push) stack.Push(c.Operand);
            else if (c.Op == Op.Add) stack.Push(stack.Pop() + stack.Pop());
            else stack.Pop();
            c = c.Next;
        }
    }

    public static Cell? Sum() => Run(new(Op.Push, 1, new(Op.Push, 2, new(Op.Add, 0, null))), null);

    public static Cell? SumOfOne() => Run(new(Op.Push, 1, new(Op.Add, 0, null)), null); //~ REF001

    public static Cell? Checked(Code? c, Cell? s) => Needs(c) <= Depth(s) ? Run(c, s) : null;

    public static Cell? Skipping([Refine("Needs(v) == 0")] Code c) => Run(c.Next, null); //~ REF001
}

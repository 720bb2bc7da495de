using Refine;

namespace StateMachine;

public readonly record struct Till(int Credit, int Cans);

/// <summary>A drinks machine that never hands out a can that it lacks or that is not paid for, and never keeps the change.</summary>
public static class Vending
{
    public const int Price = 3;

    [return: Ensures("s => v.Value == s && v.End == s")]
    public static Machine<Till, Till> Look() => till => (till, till);

    [return: Ensures("s => v.End.Credit == s.Credit + coins && v.End.Cans == s.Cans")]
    public static Machine<Till, int> Insert([Positive] int coins) => till => (coins, till with { Credit = checked(till.Credit + coins) });

    [return: Requires("s => s.Credit >= Price && s.Cans > 0"), Ensures("s => v.End.Credit == s.Credit - Price && v.End.Cans == s.Cans - 1")]
    public static Machine<Till, string> DropCan() => till => ("a can", new Till(till.Credit - Price, till.Cans - 1));

    [return: Requires("s => s.Credit > 0"), Ensures("s => v.End.Credit == s.Credit - 1 && v.End.Cans == s.Cans")]
    public static Machine<Till, int> DropCoin() => till => (1, till with { Credit = till.Credit - 1 });

    [return: Ensures("s => v.Value == (s.Credit >= Price && s.Cans > 0)")]
    public static Machine<Till, bool> CanSell() => Look().Bind(till => Machine.Return<Till, bool>(till.Credit >= Price && till.Cans > 0));

    [return: Ensures("s => v.Value == (s.Credit > 0)")]
    public static Machine<Till, bool> OwesChange() => Look().Bind(till => Machine.Return<Till, bool>(till.Credit > 0));

    [return: Requires("s => s.Credit >= 0 && s.Cans >= 0"), Ensures("s => v.End.Credit >= 0 && v.End.Cans >= 0")]
    public static Machine<Till, string> TrySell() => Machine.If(CanSell(), DropCan(), Machine.Return<Till, string>("nothing"));

    [return: Requires("s => s.Credit >= 0 && s.Cans >= 0"), Ensures("s => v.End.Credit == 0 && v.End.Cans >= 0")]
    public static Machine<Till, long> Refund() => Machine.While(OwesChange(), DropCoin());

    [return: Requires("s => s.Credit >= 0 && s.Cans >= 0"), Ensures("s => v.End.Credit == 0 && v.End.Cans >= 0")]
    public static Machine<Till, string> Finish(string goods) => Refund().Bind(change => Machine.Return<Till, string>($"{goods} and {change} back"));

    /// <summary>One customer's visit, from the coins to the change.</summary>
    [return: Requires("s => s.Credit == 0 && s.Cans >= 0"), Ensures("s => v.End.Credit == 0 && v.End.Cans >= 0")]
    public static Machine<Till, string> Serve([Positive] int coins) => Insert(coins).Bind(_ => TrySell()).Bind(goods => Finish(goods));
}

// An order moves through states that are cases of one type, and each step accepts only some of them.
using System.Diagnostics;
using Refine;

namespace Cases.Data.OrderStates;

public readonly record struct Money([NonNegative] long Cents)
{
    [return: Refine("v.Cents == a.Cents + b.Cents")]
    public static Money operator +(Money a, Money b) => new(checked(a.Cents + b.Cents));

    [return: Refine("v.Cents == a.Cents - b.Cents")]
    public static Money operator -(Money a, [Refine("v.Cents <= a.Cents")] Money b) => new(a.Cents - b.Cents);
}

[Algebraic] public abstract record State
{
    public sealed record Draft : State;
    public sealed record Placed([Refine("v.Cents > 0")] Money Total) : State;
    public sealed record PartPaid(Money Total, [Refine("0 < v.Cents && v.Cents < Total.Cents")] Money Paid) : State;
    public sealed record Settled(Money Total) : State;
    public sealed record Cancelled(string Reason) : State;

    public bool IsOpen => this is Placed or PartPaid;
}

[Verify]
public static class Orders
{
    [return: Refine("v.Cents > 0")]
    public static Money Due([Refine("v.IsOpen")] State s) => s switch
    {
        State.Placed p => p.Total,
        State.PartPaid p => p.Total - p.Paid,
    };

    public static Money DueUnlessDraft([Refine("v is not State.Draft")] State s) => Due(s); //~ REF001

    [return: Refine("v is State.PartPaid or State.Settled")]
    public static State Pay([Refine("v.IsOpen")] State s, [Refine("v.Cents > 0")] Money amount) => s switch
    {
        State.Placed(var total) when amount.Cents < total.Cents => new State.PartPaid(total, amount),
        State.Placed(var total) => new State.Settled(total),
        State.PartPaid p when amount.Cents < Due(p).Cents - 0 && (p.Paid + amount).Cents < p.Total.Cents => p with { Paid = p.Paid + amount },
        State.PartPaid p => new State.Settled(p.Total),
        _ => throw new UnreachableException(),
    };

    public static State PayMore(State.PartPaid p, Money amount) => p with { Paid = p.Paid + amount }; //~ REF002

    public static long Outstanding(State[] all) => all.Where(s => s.IsOpen).Sum(s => Due(s).Cents);

    public static IEnumerable<long> Percents(State[] all) => all.OfType<State.PartPaid>().Select(p => p.Paid.Cents * 100 / p.Total.Cents);

    public static IEnumerable<long> Inverse(State[] all) => all.OfType<State.Settled>().Select(p => 100 / p.Total.Cents); //~ REF004

    [return: Refine("!v.IsOpen")]
    public static State PayOff(State s)
    {
        while (s.IsOpen) s = Pay(s, new Money(100));
        return s;
    }

    public static State PayTwice([Refine("v.IsOpen")] State s) => Pay(Pay(s, new(1)), new(1)); //~ REF001

    public static string Label(State s) => s switch //~ REF007
    {
        State.Draft => "draft",
        { IsOpen: true } => "open",
        State.Settled => "paid",
    };

    public static string FullLabel(State s) => s switch
    {
        State.Draft => "draft",
        { IsOpen: true } => "open",
        State.Settled or State.Cancelled => "closed",
    };
}

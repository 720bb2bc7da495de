// Abstract and interface contracts, base constructors and protected state.
using Refine;

namespace Cases.Objects.ShapesAndPolicies;

public interface IPricing
{
    [return: Refine("0 <= v && v <= cents")]
    int Discount([NonNegative] int cents);

    [Positive] int MinimumQuantity { get; }
}

public sealed class Flat([NonNegative] int amount) : IPricing
{
    public int Discount(int cents) => Math.Min(amount, cents);
    public int MinimumQuantity => 1;
}

public sealed class Voucher([NonNegative] int amount) : IPricing
{
    public int Discount(int cents) => amount; //~ REF002
    public int MinimumQuantity => 1;
}

public sealed class BestOf(IReadOnlyList<IPricing> rules) : IPricing
{
    public int Discount(int cents)
    {
        int best = 0;
        foreach (var rule in rules) best = Math.Max(best, rule.Discount(cents));
        return best;
    }

    public int MinimumQuantity => rules.Select(rule => rule.MinimumQuantity).DefaultIfEmpty(1).First();
}

[Invariant("0 <= Health && Health <= MaxHealth")]
public abstract class Creature
{
    protected Creature([InRange(1, 10000)] int maxHealth) => Health = MaxHealth = maxHealth;

    [InRange(1, 10000)] public int MaxHealth { get; }
    public int Health { get; private set; }
    public event Action? Died;

    [return: Refine("0 <= v && v <= damage")]
    protected virtual int Absorb([NonNegative] int damage) => 0;

    public void Hit([NonNegative] int damage)
    {
        int taken = damage - Absorb(damage);
        Health = Math.Max(0, Health - taken);
        if (Health == 0) Died?.Invoke();
    }

    public void Heal([InRange(0, 10000)] int amount) => Health = Math.Min(MaxHealth, Health + amount);

    public void HealAny([NonNegative] int amount) => Health = Math.Min(MaxHealth, Health + amount); //~ REF008

    public string Bar()
    {
        int filled = Health * 20 / MaxHealth;
        return new string('#', filled) + new string('-', 20 - filled);
    }
}

public sealed class Knight() : Creature(200)
{
    protected override int Absorb(int damage) => damage / 2;
    [return: NonNegative] public int Missing() => MaxHealth - Health;
}

public sealed class Ghost() : Creature(0) //~ REF001
{
    protected override int Absorb(int damage) => base.Absorb(damage) + 1; //~ REF002
}

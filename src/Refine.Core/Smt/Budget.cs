using System.Globalization;

namespace Refine.Core.Smt;

/// <summary>How many of the solver's steps each kind of question may take. Steps, unlike seconds, are the same on every machine.</summary>
/// <param name="Effort">A factor on all of them.</param>
/// <param name="IsThrifty">Whether invariants, models and second tries get only a share, and long problems no model.</param>
public sealed record Budget(double Effort, bool IsThrifty = false)
{
    private const int Steps = 500_000, FewestWorthATry = 5_000;
    private const double LeastRoom = 0.25;

    internal int Full => Share(1);

    /// <summary>What is answered within this is answered whatever the solver was asked before.</summary>
    internal int Easy => Share(0.1);

    internal bool HasEasyTry => Easy >= FewestWorthATry;

    internal int ForHornEngine => Share(0.3);

    internal int ForModel => Share(IsThrifty ? 0.3 : 2);

    internal int ForSecondTry => Share(IsThrifty ? 0.2 : 1);

    internal int ForInvariants => Share(IsThrifty ? 0.8 : 3);

    /// <summary>For the easy try, and for the rounds after one that got no answer.</summary>
    internal int ForEasyInvariants => Share(IsThrifty ? 0.15 : 1);

    internal int ForOneCandidate => Share(IsThrifty ? 0.1 : 0.15);

    /// <summary>On a small budget a long problem would only be read and given up.</summary>
    internal Precision Fit(Precision precision) => Effort >= 1 ? precision : precision with { Room = (int)(precision.Room * Math.Max(LeastRoom, Effort)) };

    /// <summary>The limit is lifted afterwards, since it would also cut short a <c>push</c>.</summary>
    internal static string Check(int steps, string command = "check-sat") => $"(set-option :rlimit {steps.ToString(CultureInfo.InvariantCulture)})\n({command})\n(set-option :rlimit 0)\n";

    private int Share(double share) => (int)Math.Max(1, Math.Min(int.MaxValue, Steps * Effort * share));
}

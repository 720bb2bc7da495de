using Refine.Core.Logic;
using Path = Refine.Core.Horn.Path;

namespace Refine.Core.Typing;

/// <summary>Termination metrics: tuples of integers in lexicographic order.</summary>
public static class Metrics
{
    /// <summary>Some part falls from a value that is not negative, and the parts before it do not rise.</summary>
    public static Term Decreases(IReadOnlyList<Term> before, IReadOnlyList<Term> after)
    {
        var result = Terms.False;
        for (int i = Math.Min(before.Count, after.Count) - 1; i >= 0; i--)
            result = (after[i] < before[i] & before[i] >= 0) | (after[i] <= before[i] & result);
        return result;
    }

    /// <summary>The distances to the tests that a round of a loop passes, alone and in pairs.</summary>
    internal static IEnumerable<Term[]> Guess(List<Path> round, Term[] carried, int stamp)
    {
        var tests = round.Where(step => step.IsGuard).SelectMany(step => step.Fact.Subterms(part => part.Sort == Sort.Bool));
        Term[] distances =
        [
            .. tests.SelectMany(IEnumerable<Term> (test) => test.Op == Op.NonPositive ? [-test[0], test[0]] : test.Op == Op.Eq && test[0].Sort == Sort.Int ? [test[0] - test[1], test[1] - test[0]] : [])
                .Concat(carried.Where(value => value.Sort == Sort.Int).Select(value => value.Symbol!.IsNumber ? value : Terms.Apply(Builtins.Depth, value)))
                .Where(distance => distance.Stamp > stamp && distance.Subterms().All(part => part.Arguments.Count > 0 || part.Stamp <= stamp || carried.Contains(part)))
                .Distinct().Take(10),
        ];
        return distances.Select(distance => new[] { distance }).Concat(from first in distances.Take(4) from second in distances.Take(4) where !first.Equals(second) select new[] { first, second });
    }
}

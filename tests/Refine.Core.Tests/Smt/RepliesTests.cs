using System.Numerics;
using Refine.Core.Smt;

namespace Refine.Core.Tests.Smt;

public sealed class RepliesTests
{
    private static readonly string[] Pieces = ["(", "(", ")", ")", " ", "\n", "\r\n", "sat", "unsat", "unknown", "-", "7", "99999999999999999999999", "x1", "true", "false", "\"", "|", "error", "\0", "\ud800"];

    [Theory]
    [InlineData("unsat\n", Answer.Unsatisfiable)]
    [InlineData("\r\n unsat \r\n(error \"model is not available\")", Answer.Unsatisfiable)]
    [InlineData("sat\n((x 1))", Answer.Satisfiable)]
    [InlineData("", Answer.Unknown)]
    [InlineData("unknown", Answer.Unknown)]
    [InlineData("unsatisfied", Answer.Unknown)]
    [InlineData("UNSAT", Answer.Unknown)]
    [InlineData("(error \"unknown constant\")\nunsat", Answer.Unknown)]
    public void OnlyAPlainAnswerOnTheFirstLineCounts(string reply, Answer expected) => Assert.Equal(expected, Replies.AnswerIn(reply));

    [Fact]
    public void AValueThatIsNoIntegerIsNull() =>
        Assert.Equal([1, 0, null, null, null], Replies.ValuesIn("sat\n((a true) (b false) (c (/ 1 2)) (d 1.5))", 5));

    [Fact]
    public void ReadsValuesHoweverTheyAreLaidOutAndNoneThatIsCutShort()
    {
        var random = new Random(1);
        for (int round = 0; round < 2000; round++)
        {
            string Gap() => random.GetItems([" ", "\n  ", "\r\n", "\t "], 1)[0];
            BigInteger?[] values = [.. Enumerable.Range(0, random.Next(1, 6)).Select(_ => (BigInteger?)random.Next(-99, 99) << random.Next(100))];
            string reply = $"sat\n({string.Join(Gap(), values.Select(value => $"({random.GetItems(["x1", "(x2 x3)", "(x4 (- 5) (+ x1 2))"], 1)[0]}{Gap()}{(value < 0 ? $"(-{Gap()}{-value})" : value)})"))})\n";
            Assert.Equal(values, Replies.ValuesIn(reply, values.Length));
            Assert.All(Replies.ValuesIn(reply[..random.Next(reply.Length)], values.Length), (value, i) => Assert.True(value is null || value == values[i], reply));
        }
    }

    [Fact]
    public void NoiseNeverThrowsAndIsNoProof()
    {
        var random = new Random(2);
        for (int round = 0; round < 30_000; round++)
        {
            string noise = string.Concat(random.GetItems(Pieces, random.Next(25)));
            Assert.Equal(round % 5, Replies.ValuesIn(noise, round % 5).Length);
            Assert.True(Replies.AnswerIn(noise) != Answer.Unsatisfiable || noise.TrimStart().StartsWith("unsat", StringComparison.Ordinal), noise);
        }
    }
}

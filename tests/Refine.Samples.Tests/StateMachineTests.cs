namespace Refine.Samples.Tests;

public sealed class StateMachineTests() : SampleTests("StateMachine")
{
    [Theory]
    [InlineData("Vending.cs", "DropCan(), Machine.Return<Till, string>(\"nothing\")", "Machine.Return<Till, string>(\"nothing\"), DropCan()", "REF001 REF002", "must")]
    [InlineData("Vending.cs", "till.Credit >= Price && till.Cans > 0", "till.Credit >= Price", "REF001 REF002", "s.Cans > 0")]
    [InlineData("Vending.cs", "Refund().Bind(", "Look().Bind(", "REF001 REF002", "v.End.Credit == 0")]
    [InlineData("Program.cs", "Credit: 0", "Credit: -9", "REF001", "s.Credit == 0")]
    [InlineData("Machine.cs", "next(value)(middle)", "next(value)(state)", "REF001", "between(x, mid)")]
    public Task RejectsABrokenVariant(string file, string right, string wrong, string ids, string words) => AssertRejected(file, right, wrong, ids, words);
}

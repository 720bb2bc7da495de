using Refine.Specs.Tests.Catalog;
using Refine.Specs.Tests.Running;

namespace Refine.Specs.Tests;

public sealed class RuntimeAgreementTests
{
    static RuntimeAgreementTests()
    {
        // Console's own members are among those that run.
        Console.SetOut(TextWriter.Null);
        Console.SetIn(TextReader.Null);
    }

    public static TheoryData<Type> Classes => [.. Specification.ShippedClasses];

    [Theory]
    [MemberData(nameof(Classes))]
    public void Every_specification_matches_a_member_and_agrees_with_it(Type specClass)
    {
        string[] faults =
        [
            .. from spec in Specification.In(specClass)
               let fault = Trials.Refute(spec)
               where fault is not null
               select $"{spec} {fault}",
        ];

        Assert.True(faults.Length == 0, string.Join(Environment.NewLine, faults));
    }
}

namespace Refine.Samples.Tests;

public sealed class CapabilitiesTests() : SampleTests("Capabilities")
{
    [Theory]
    [InlineData("Program.cs", "CopyFolder(grants, Source, Target)", "CopyFolder(grants, Target, Source)", "REF001", "Rights.List | Rights.Read")]
    [InlineData("Program.cs", "Rights.Create | Rights.Write", "Rights.Create", "REF001", "Rights.Create | Rights.Write")]
    [InlineData("Scripts.cs", "Disk.Write(copy.Grants, copy.Handle,", "Disk.Write(copy.Grants, original.Handle,", "REF001", "Rights.Write")]
    [InlineData("Scripts.cs", "Disk.Read(copy.Grants, original.Handle)", "Disk.Read(copy.Grants.Revoke(original.Handle), original.Handle)", "REF001", "Rights.Read")]
    [InlineData("Scripts.cs", "Size(child.Grants, child.Handle)", "Size(grants, child.Handle)", "REF001", "Rights.List | Rights.Read")]
    [InlineData("Disk.cs", "new(path, grants.RightsOf(folder))", "new(path, grants.RightsOf(folder) | Rights.Read)", "REF002", "RightsOf")]
    public Task RejectsABrokenVariant(string file, string right, string wrong, string ids, string words) => AssertRejected(file, right, wrong, ids, words);
}

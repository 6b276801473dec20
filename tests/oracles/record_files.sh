#!/usr/bin/env bash
# Records the files that the tests of the examples read, and what other tools make of them.
# Needs root, python3, tcpdump and tshark. The capture is this script's own loopback traffic.
set -euo pipefail
cd "$(dirname "$0")/../fixtures"

timeout 4 tcpdump -Z root -i lo --immediate-mode --time-stamp-precision=nano -w loopback.pcap 'port 47001' &
sleep 1
python3 - <<'PYTHON'
import socket, zipfile

for family, host in ((socket.AF_INET, "127.0.0.1"), (socket.AF_INET6, "::1")):
    with socket.create_server((host, 47001), family=family) as server:
        with socket.create_connection((host, 47001)) as client, server.accept()[0] as peer:
            client.sendall(b"fixint")
            peer.recv(6)
    with socket.socket(family, socket.SOCK_DGRAM) as udp:
        udp.bind((host, 47001))
        if family == socket.AF_INET:
            udp.setsockopt(socket.IPPROTO_IP, socket.IP_OPTIONS, b"\x01\x01\x01\x00")
            udp.setsockopt(socket.IPPROTO_IP, socket.IP_TOS, 0xB8)
        udp.sendto(b"fixint", (host, 47001))

with zipfile.ZipFile("archive.zip", "w") as archive:
    archive.writestr(zipfile.ZipInfo("check.txt", (2024, 2, 29, 23, 59, 58)), "123456789")
    archive.writestr(zipfile.ZipInfo("é/zeros", (1999, 12, 1, 7, 5, 0)), bytes(70000), zipfile.ZIP_DEFLATED)
PYTHON
wait || true

fields=(frame.{number,cap_len} eth.{src,dst,type} vlan.id
  ip.{version,hdr_len,dsfield.dscp,len,id,flags.df,flags.mf,frag_offset,ttl,proto,checksum,src,dst}
  ipv6.{tclass,flow,plen,nxt,hlim,src,dst}
  tcp.{srcport,dstport,seq_raw,ack_raw,hdr_len,flags,window_size_value} udp.{srcport,dstport,length})
tshark -n -r loopback.pcap -T fields -E header=y -E occurrence=f "${fields[@]/#/-e}" > loopback.tsv

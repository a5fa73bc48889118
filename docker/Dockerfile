# Two images, built from the repository's root:
#   docker build -f docker/Dockerfile --target server -t gr-cazac-server .
#   docker build -f docker/Dockerfile --target gnuradio -t gr-cazac-gnuradio .
ARG BASE=debian:bookworm-slim

FROM $BASE AS build
RUN mkdir -p /usr/share/man/man1 && apt-get update \
 && apt-get install -y --no-install-recommends openjdk-17-jdk-headless maven make binutils
COPY . /src
# java.desktop is for JNA and the plots.
RUN make -C /src build && /src/tools/package \
 && mkdir /opt/cazac && tar -C /opt/cazac --strip-components=1 -xf /src/build/gr-cazac-*.tar.gz \
 && jlink --strip-debug --no-header-files --no-man-pages --compress=2 --output /opt/java --add-modules \
    java.desktop,java.logging,java.naming,java.sql,jdk.crypto.ec,jdk.httpserver,jdk.incubator.vector,jdk.management,jdk.unsupported

FROM $BASE AS server
RUN apt-get update && apt-get install -y --no-install-recommends libfftw3-single3 && apt-get clean \
 && rm -rf /var/lib/apt/lists/* && useradd --uid 10001 --create-home cazac
COPY --from=build /opt /opt
ENV JAVA_HOME=/opt/java PATH=/opt/cazac/bin:/usr/sbin:/usr/bin:/sbin:/bin CAZAC_JAVA_OPTS=-XX:MaxRAMPercentage=70
RUN /opt/cazac/share/cazac/share-classes
COPY docker/healthy /usr/bin/healthy
USER 10001
EXPOSE 50151 9151
HEALTHCHECK --interval=5s --timeout=3s --start-period=20s CMD ["healthy"]
# It starts only with TLS and a check of its clients, or with the argument --insecure.
ENTRYPOINT ["cazac", "serve", "--host", "0.0.0.0", "--metrics-port", "9151"]

FROM $BASE AS gnuradio
RUN apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends \
    gnuradio python3-grpcio python3-protobuf python3-zmq soapysdr-module-rtlsdr soapysdr-module-hackrf \
 && apt-get clean && rm -rf /var/lib/apt/lists/* && useradd --uid 10001 --create-home cazac
COPY --from=build /opt /opt
COPY docker/run-grc /usr/bin/run-grc
ENV JAVA_HOME=/opt/java QT_QPA_PLATFORM=offscreen PYTHONUNBUFFERED=1
RUN /opt/cazac/share/cazac/share-classes
USER 10001
WORKDIR /home/cazac
ENTRYPOINT ["/opt/cazac/bin/cazac-env", "run-grc"]
CMD ["/opt/cazac/share/cazac/flowgraphs/lte_cell_loopback.grc"]
